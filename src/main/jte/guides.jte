@import fi.pykala.base.text.Text
@param fi.pykala.rulebook.Rulebook book
@param fi.pykala.authoring.ruletests.Coverage coverage
@param fi.pykala.base.text.Lang lang
@for(var guide : book.guides())
@if(!guide.shared())
<h2>${guide.name()}: ${guide.title()}</h2>
<p class="aside">${guide.edition().in(lang)}.</p>
<table class="list">
  <thead><tr>
    <th>${Text.of("column.clauseNumber").in(lang)}</th>
    <th>${Text.of("column.content").in(lang)}</th>
    <th>${Text.of("column.status").in(lang)}</th>
    <th>${Text.of("column.rulesFired").in(lang)}</th>
    <th>${Text.of("column.rowsFired").in(lang)}</th>
  </tr></thead>
  @for(var covered : coverage.of(guide))
  <tr>
    <td><button type="button" class="clause" data-clause="${guide.id()} ${covered.clause().number()}">${covered.clause().number()}</button></td>
    <td>${covered.clause().summary().in(lang)}</td>
    <td>${Text.of("status." + covered.clause().status()).in(lang)}</td>
    <td>${covered.isLacking() ? "✗ " : ""}${covered.tally(false)}</td>
    <td>${covered.tally(true)}</td>
  </tr>
  @endfor
</table>
@endif
@endfor
