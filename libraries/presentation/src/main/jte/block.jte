@import io.regimewatch.presentation.*
@param Block block
@param HtmlForm.View view
@if(block instanceof Block.Paragraph paragraph)
<p class="text">${paragraph.text()}</p>
@elseif(block instanceof Block.Notice notice)
<p class="notice" role="note">${notice.text()}</p>
@elseif(block instanceof Block.Items items)
<ul class="text">
  @for(String item : items.items())
  <li>${item}</li>
  @endfor
</ul>
@elseif(block instanceof Block.Figures figures)
  @template.figures(figures = figures.figures(), view = view)
@elseif(block instanceof Block.Terms terms)
  @template.terms(terms = terms.terms(), style = "glossary", view = view)
@elseif(block instanceof Block.Cards cards)
<div class="cards">
  @for(Block.Card card : cards.cards())
  <article data-tone="${card.tone()}">
    <div>
      <h3>@template.words(text = new Cell.Text(card.title(), card.link(), Tone.AUTO))</h3>
      <p class="headline">${card.headline()}</p>
    </div>
    <p>${card.text()}</p>
    @template.figures(figures = card.figures(), view = view)
  </article>
  @endfor
</div>
@elseif(block instanceof Table table)
  @template.table(table = table.forPeople(), csv = view.csvLink(table), view = view)
@elseif(block instanceof Chart chart)
<figure class="chart ${view.size(chart)}" data-kind="${chart.getClass().getSimpleName()}" data-chart="${view.json(chart)}">
  <figcaption>${chart.title()}</figcaption>
  <div class="drawing" data-drawn role="group" aria-label="${chart.title()}"></div>
  @if(!chart.note().isEmpty())
  <p class="note">${chart.note()}</p>
  @endif
</figure>
@endif
