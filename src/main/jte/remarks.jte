@import fi.pykala.render.report.Report
@param Report report
@param String title
@param java.util.List<String> items
@if(!items.isEmpty())
<h3>${title}</h3>
<ul>
  @for(String item : items)
  <li>$unsafe{new fi.pykala.render.report.ClauseLinks(report).in(item)}</li>
  @endfor
</ul>
@endif
