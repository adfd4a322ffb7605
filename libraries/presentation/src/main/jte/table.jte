@import io.regimewatch.presentation.*
@param Table table
@param String csv
@param HtmlForm.View view
<figure class="table ${view.size(table)}" data-table="${table.name()}">
  <figcaption>${table.title()} <a class="download" href="${csv}" download="${table.name()}.csv">CSV</a></figcaption>
  <div class="${table.rows().size() > 30 ? "scroll long" : "scroll"}" tabindex="0" role="region" aria-label="${table.title()}">
    <table>
      <thead>
        <tr>
          @for(Column column : table.columns())
          <th scope="col" class="${column.numeric() ? "number" : "words"}" title="${column.explanation().isEmpty() ? null : column.explanation()}">${column.label()}</th>
          @endfor
        </tr>
      </thead>
      <tbody>
@for(int row = 0; row < table.rows().size(); row++)
<tr class="${view.continues(table, row) ? "continues" : null}">
@for(int i = 0; i < table.columns().size(); i++)
!{Column column = table.columns().get(i); Cell cell = table.rows().get(row).get(i);}
<td class="${view.alignment(column, cell)}" role="${i < table.rowHeadings() ? "rowheader" : null}">@if(cell instanceof Cell.Text text)@template.words(text = text)@else${column.show(cell)}@endif</td>
@endfor
</tr>
@endfor
@if(table.rows().isEmpty())
<tr><td colspan="${table.columns().size()}">None.</td></tr>
@endif
      </tbody>
    </table>
  </div>
  @for(String note : table.notes())
  <p class="note">${note}</p>
  @endfor
  @template.terms(terms = view.terms(table), style = "terms", view = view)
</figure>
