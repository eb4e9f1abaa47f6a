@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.Tabulation tables
<h2>${tables.title()}${report.job().isEmpty() ? "" : ": " + report.job()}</h2>
@if(report.run().changedRules().isPresent())
<p class="alert">${report.in(report.run().changedRules().get())}</p>
@endif
@template.tabulation(report, tables)
<p class="aside">${report.say("report.sources")}: ${String.join(" ", report.sources().stream().map(source -> source.endsWith(".") ? source : source + ".").toList())}</p>
<p class="aside">${report.say("report.judgement")}</p>
