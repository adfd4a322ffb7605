@import io.regimewatch.presentation.*
@param java.util.List<Block.Term> terms
@param String style
@if(!terms.isEmpty())
<dl class="${style}">
  @for(Block.Term term : terms)
  <div><dt>${term.word()}</dt> <dd>${term.meaning()}</dd></div>
  @endfor
</dl>
@endif
