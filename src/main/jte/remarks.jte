@import fi.pykala.text.Text
@param fi.pykala.report.Report report
@param Text title
@param java.util.List<Text> items
@if(!items.isEmpty())
<h3>${report.in(title)}</h3>
<ul>
  @for(Text item : items)
  <li>${report.in(item)}</li>
  @endfor
</ul>
@endif
