@param fi.pykala.report.Report report
@param double value
<span class="figure">${report.utilisation(value)}</span>
@if(!Double.isNaN(value))
<span class="track"><span class="${value > 1 + 1e-9 ? "fill over" : "fill"}" style="width:${report.barLength(value)}%"></span><span class="limit"></span></span>
@endif
