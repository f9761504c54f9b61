@import io.github.sunrow.report.internal.document.Table
@param Table table
!{var columns = table.filledColumns();}
<div class="table${table.is(Table.Trait.HALF) ? " half" : ""}${table.is(Table.Trait.FIGURES) ? " figures" : ""}${table.rows().size() > (table.is(Table.Trait.FIGURES) ? 20 : 32) ? " long" : ""}${columns.size() > 5 ? " broad" : ""}${columns.size() > 10 ? " wide" : ""}" data-table="${table.id()}">
  <h3>${table.title()}</h3>
  <div class="scrolls">
<table>
    @if(!table.is(Table.Trait.FIGURES) && table.headings().size() > 1)
      <thead><tr>
        @for(int i : columns)
          <th scope="col" class="${table.isNumeric(i) ? "number" : null}">${table.headings().get(i)}</th>
        @endfor
      </tr></thead>
    @endif
    <tbody>
      @for(Table.Row row : table.rows())
        <tr class="${row.strong() ? "strong" : null}">
          @for(int i : columns)
            <td class="${row.cells().get(i).number().isPresent() ? "number" : table.isNumeric(i) ? "right" : null}">${row.cells().get(i).text()}</td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>
  @if(!table.note().isEmpty())
    <p class="note">${table.note()}</p>
  @endif
</div>
