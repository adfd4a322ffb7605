@import io.regimewatch.presentation.*
@param java.util.List<Figure> figures
@param HtmlForm.View view
<dl class="figures">
  @for(Figure figure : figures)
  <div data-figure="${figure.column().key()}">
    <dt>@template.words(text = view.label(figure.column().label()))</dt>
    <dd class="value">@if(figure.value() instanceof Cell.Text text)@template.words(text = text)@else${figure.shown()}@endif</dd>
    @if(!figure.remark().isEmpty())
    <dd class="remark">${figure.remark()}</dd>
    @endif
  </div>
  @endfor
</dl>
