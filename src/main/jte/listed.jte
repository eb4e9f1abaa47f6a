@import fi.pykala.render.report.Report
@param Report report
@param String title
@param java.util.List<String> items
@if(!items.isEmpty())
<h3>${title}</h3>
@for(String item : items)
<p class="common">$unsafe{report.typeset(lang -> item)}</p>
@endfor
@endif
