@import fi.pykala.base.text.Text
@import fi.pykala.render.report.Report
@param Report report
@param fi.pykala.render.report.Cover cover
@param int from
@param int to
!{boolean isPaged = report.medium() == Report.Medium.PDF && !report.view().summary();}
@if(from == 0)
!{var basis = new fi.pykala.render.report.Basis(report);}
@template.title(report, report.say("report.title"))
@for(var clash : cover.clashes())
<p class="alert">${report.in(clash.cause())}</p>
@endfor
<h2>${report.say("report.introduction")}</h2>
@for(String paragraph : basis.paragraphs("introduction"))
<p>${paragraph}</p>
@endfor
<p>${basis.scope()} ${cover.entries().stream().anyMatch(entry -> !entry.others().isEmpty()) ? report.say("report.byType") : ""}</p>
@for(var revision : report.view().since().stream().toList())
<h2>${report.say("since.title")}</h2>
<div class="small">
@template.tabulation(report, fi.pykala.render.Changes.of(revision, report.lang()))
</div>
@endfor
<h2>${report.say("sheet.summary")}</h2>
@endif
<table class="list summary">
  <thead><tr>
    <th style="width:13%">${report.say("column.detail")}</th><th style="width:24%">${report.say("column.subject")}</th><th style="width:12%">${report.say("column.verdict")}</th>
    <th style="width:11%">${report.say("column.utilisation")}</th><th>${report.say("column.governing")}</th>
    @if(isPaged)
    <th style="width:6%">${report.say("column.page")}</th>
    @endif
  </tr></thead>
  @for(var entry : cover.entries().subList(from, to))
  !{var line = entry.line(); var result = line.result(); var type = entry.type();}
  !{String about = type.isPresent() ? report.say("report.members.count", type.get().details().size(), type.get().count()) : report.marks(result, true);}
  !{String note = type.isPresent() ? "" : result.detail().node().get("note").text();}
  !{var unmet = entry.others().stream().map(other -> other.result()).filter(other -> !other.status().isAcceptable()).map(other -> other.id()).toList();}
  <tr>
    <td>
      @if(report.medium() == Report.Medium.HTML && !report.view().summary())
      <a href="#entry-${entry.index()}"><b>${report.in(lang -> entry.name())}</b></a>${report.changeMark(entry.details())}
      @else
      <b>${report.in(lang -> entry.name())}</b>${report.changeMark(entry.details())}
      @endif
      @if(!about.isEmpty())<div class="aside">${about}</div>@endif
    </td>
    <td>${report.subject(result)}@if(!line.bars().isEmpty())<div class="small">${report.in(Text.join("; ", line.bars()))}</div>@endif</td>
    <td class="verdict ${result.status().code()}">${report.verdict(result.status())}@if(!entry.letters().isEmpty())<div class="letters">⚠ ${entry.letters()}</div>@endif</td>
    <td>@template.bar(report, result.utilisation())</td>
    <td>
      ${type.isPresent() ? report.in(lang -> result.id()) + ", " : ""}${report.governing(result)}<br>$unsafe{line.figures()}
      @if(!unmet.isEmpty())<div class="message">${report.say("report.alsoUnmet", String.join(", ", unmet))}</div>@endif
      @if(!note.isEmpty())<div class="aside">${report.in(lang -> note)}</div>@endif
    </td>
    @if(isPaged)
    <td><div class="blank" id="${Report.PAGE}${entry.index()}"></div></td>
    @endif
  </tr>
  @endfor
</table>
@if(to == cover.entries().size())
<p class="aside">${report.say("report.warned")} ${report.view().since().isPresent() ? report.say("report.changedMark") : ""} ${report.view().summary() ? report.say("report.summaryOnly") : ""}</p>
<div class="warnings">
@template.listed(report, report.say("topic.WARNINGS"), cover.warnings())
</div>
@template.basis(report)
@for(var topic : fi.pykala.render.report.SharedNotes.TOPICS)
@template.listed(report, report.say("report." + topic), cover.notes().on(topic))
@endfor
@endif
