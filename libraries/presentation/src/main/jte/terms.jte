@import io.regimewatch.presentation.*
@param java.util.List<Block.Term> terms
@param String style
@param HtmlForm.View view
@if(!terms.isEmpty())
<dl class="${style}">
  @for(Block.Term term : terms)
  <div id="${style.equals("glossary") ? term.anchor() : null}"><dt>@template.words(text = view.label(term.word()))</dt> <dd>${term.meaning()}</dd></div>
  @endfor
</dl>
@endif
