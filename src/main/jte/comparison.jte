@import fi.pykala.render.CompareOutput
@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.design.compare.Comparison detail
<div class="sheet">
<h2>${report.in(lang -> detail.first().id())}: ${report.in(detail.first().detail().rules().kind().title())}</h2>
@for(var result : java.util.List.of(detail.first(), detail.second()))
<p class="result ${result.status().code()}">${result.detail().subject()}: <span class="verdict ${result.status().code()}">${report.verdict(result.status())}</span> · ${report.utilisation(result.utilisation())} · ${report.governing(result)}</p>
@endfor
@for(var side : detail.sides())
@if(!side.id().isEmpty())
<h3>${report.say("text.load", side.id())}</h3>
@endif
@template.rows(report, CompareOutput.steps(detail, side, report.lang()))
@endfor
<p class="aside">${report.say("compare.legend")}</p>
@template.remarks(report, report.say("column.note"), CompareOutput.remarks(detail).stream().map(report::in).toList())
</div>
