@import fi.pykala.render.report.Report
@param Report report
@param double value
<span class="figure">${report.utilisation(value)}</span>
@if(!Double.isNaN(value))
<div class="track"><div class="${value > 1 + 1e-9 ? "fill over" : "fill"}" style="width:${report.barLength(value) * 1.5}%"></div></div>
@endif
