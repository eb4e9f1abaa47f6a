@import fi.pykala.render.report.Report
@param Report report
@param java.util.List<java.util.List<String>> rows
<table class="list free">
  <thead><tr>
    @for(String heading : rows.get(0))
    <th>${heading}</th>
    @endfor
  </tr></thead>
  @for(var row : rows.subList(1, rows.size()))
  <tr class="${row.get(0).equals("*") ? "check" : "other"}">
    @for(int i = 0; i < row.size(); i++)
    !{String cell = row.get(i);}
    <td>$unsafe{rows.get(0).get(i).isEmpty() ? report.typeset(lang -> cell) : fi.pykala.render.sketch.Markup.escape(report.in(lang -> cell))}</td>
    @endfor
  </tr>
  @endfor
</table>
