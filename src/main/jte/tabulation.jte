@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.Tabulation tables
@for(String alert : tables.alerts())
<p class="${tables.isAlarming() ? "alert" : "result"}">${report.in(lang -> alert)}</p>
@endfor
@for(var section : tables.sections())
@if(!section.heading().isEmpty())
<h3>${report.in(lang -> section.heading())}</h3>
@endif
@if(!section.caption().isEmpty())
<p class="small">${report.in(lang -> section.caption())}</p>
@endif
@if(!section.pictures().isEmpty())
<div class="drawings">$unsafe{report.pictures(section.pictures(), section.heading())}</div>
@endif
<table class="list free tabulated">
  <thead><tr>@for(String column : section.columns())<th>${report.in(lang -> column)}</th>@endfor</tr></thead>
  @for(var row : section.rows())
  <tr>
    @for(var cell : row)
    <td class="${cell.status() == null ? "cell" : "verdict " + cell.status().code()}${cell.text().length() < 20 ? " short" : ""}">@if(cell.hasSymbols())$unsafe{report.typeset(lang -> cell.text())}@else${cell.text()}@endif</td>
    @endfor
  </tr>
  @endfor
</table>
@for(String note : section.notes())
<p class="aside">$unsafe{report.typeset(lang -> note)}</p>
@endfor
@endfor
@for(String note : tables.notes())
<p class="small">${report.in(lang -> note)}</p>
@endfor
