@import fi.pykala.authoring.diff.Review
@import fi.pykala.render.report.Templates
@param fi.pykala.authoring.diff.ReviewPage page
!{var review = page.review(); var lang = page.lang();}<!DOCTYPE html>
<html lang="${lang.code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.say("diff.title")}: ${review.title()}</title>
<style>$unsafe{Templates.asset("report.css") + Templates.asset("report-screen.css") + Templates.asset("review.css")}</style>
</head>
<body class="report review">
<h1>${page.say("diff.title")}: ${review.title()}</h1>
@if(review.changes().isEmpty())
<p class="result">${page.say(review.tests().isEmpty() ? "diff.none" : "diff.onlyTests")}</p>
@else
@for(boolean lessSafe : new boolean[] {true, false})
@if(!review.evidence().toward(lessSafe).isEmpty())
<h2>${page.say(lessSafe ? "witness.lessSafe" : "witness.safer")}</h2>
@for(var witness : review.evidence().toward(lessSafe))
<div class="witness ${lessSafe ? "less-safe" : ""}">
  <p><b>${witness.sentence().in(lang)}</b></p>
  @for(var step : witness.steps())
  <p>${step.in(lang)}</p>
  @endfor
</div>
@endfor
@endif
@endfor
@if(!page.kinder().isEmpty())
<h2>${page.say("witness.kinder")}</h2>
@template.headed(rows = page.kinder())
@endif
<p class="result ${review.mayBeLessSafe() ? "fail" : ""}">${review.evidence().summary().in(lang)} ${Review.summary(review.impacts(), review.details()).in(lang)}</p>
@if(!page.reach().isEmpty())
@template.headed(rows = page.reach())
@endif
@if(!review.findings().isEmpty())
<h2>${page.say("diff.findings")}</h2>
@for(var finding : review.findings())
<p class="witness less-safe">${finding.in(lang)}</p>
@endfor
@endif
@endif
@for(var clause : review.byClause().entrySet())
!{var passages = review.passages(clause.getKey()); var cells = clause.getValue().stream().filter(change -> !change.type().equals("rule")).toList();}
<h2>${clause.getKey()}</h2>
<div class="${passages.isEmpty() ? "" : "beside"}">
  <div class="manual">
    @for(var passage : passages)
    <h3>${passage.title().in(lang)}</h3>
    @for(var block : page.blocks(passage, cells))
    @if(block.rows().isEmpty())
    <div class="math">$unsafe{page.line(block.line())}</div>
    @else
    <table class="printed">
      @for(var row : block.rows())
      <tr class="${row.isChanged() ? "changed" : ""}">@for(String cell : row.cells())<td>$unsafe{page.line(cell)}</td>@endfor</tr>
      @endfor
    </table>
    @endif
    @endfor
    @endfor
  </div>
  <div>
    @if(!cells.isEmpty())
    <table class="list">
      <tr><th>${page.say("column.table")}</th><th>${page.say("column.row")}</th><th>${page.say("column.column")}</th><th>${page.say("column.old")}</th><th>${page.say("column.new")}</th><th>${page.say("column.unit")}</th></tr>
      @for(var cell : cells)
      <tr><td>${cell.subject()}</td><td>${cell.row()}</td><td>${cell.column()}</td><td><del>${cell.before()}</del></td><td><ins>${cell.after()}</ins></td><td>${cell.unit()}</td></tr>
      @endfor
    </table>
    @endif
    @for(var change : clause.getValue())
    @if(change.type().equals("rule"))
    <h3>${change.subject()}</h3>
    @for(boolean isNew : new boolean[] {false, true})
    <div class="${isNew ? "new" : "old"}">
      <b>${page.say(isNew ? "column.new" : "column.old")}</b>
      $unsafe{page.formulas(change, isNew)}
      <pre>$unsafe{(isNew ? change.after() : change.before()).isEmpty() ? page.say("diff.absent") : page.source(change, isNew)}</pre>
    </div>
    @endfor
    @endif
    @endfor
    @for(var remark : review.remarks(clause.getKey()))
    <p class="remark">${remark.in(lang)}</p>
    @endfor
  </div>
</div>
@endfor
@if(!review.tests().isEmpty())
<h2>${page.say("diff.tests")}</h2>
<table class="list">
  <tr><th>${page.say("column.test")}</th><th>${page.say("column.key")}</th><th>${page.say("column.old")}</th><th>${page.say("column.new")}</th></tr>
  @for(var test : review.tests())
  <tr><td>${test.subject()}</td><td>${test.row()}</td><td><del>${test.before()}</del></td><td><ins>${test.after()}</ins></td></tr>
  @endfor
</table>
@endif
@for(boolean lessSafe : new boolean[] {true, false})
@if(!Review.toward(review.impacts(), lessSafe).isEmpty())
<h2>${page.say(lessSafe ? "diff.lessSafe" : "diff.safer")}</h2>
<table class="list">
  <tr><th>${page.say("column.detail")}</th><th>${page.say("column.load")}</th><th>${page.say("column.old")}</th><th>${page.say("column.new")}</th><th>${page.say("column.note")}</th></tr>
  @for(var impact : Review.toward(review.impacts(), lessSafe))
  <tr><td>${impact.subject()}</td><td>${impact.load()}</td><td class="verdict ${impact.before().verdict()}">${impact.before().in(lang)}</td><td class="verdict ${impact.after().verdict()}">${impact.after().in(lang)}</td><td>${impact.flips() ? page.say("diff.flips") : ""}</td></tr>
  @endfor
</table>
@endif
@endfor
</body>
</html>
