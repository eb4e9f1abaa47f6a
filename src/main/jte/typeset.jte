@param fi.pykala.render.report.Report report
@param java.util.List<java.util.List<String>> rows
<table class="list free">
  <thead><tr>@for(String heading : rows.get(0))<th>$unsafe{report.typeset(lang -> heading)}</th>@endfor</tr></thead>
  @for(var row : rows.subList(1, rows.size()))
  <tr><td>${report.in(lang -> row.get(0))}</td>@for(String cell : row.subList(1, row.size()))<td>$unsafe{report.typeset(lang -> cell)}</td>@endfor</tr>
  @endfor
</table>
