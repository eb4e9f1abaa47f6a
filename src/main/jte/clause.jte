@import fi.pykala.base.text.Text
@param fi.pykala.rulebook.ClauseView view
@param boolean editable
@param fi.pykala.base.text.Lang lang
<h2>${view.guide().name()} ${view.clause().number()} <span class="aside">${Text.of("status." + view.clause().status()).in(lang)}</span></h2>
<p>${view.clause().summary().in(lang)}</p>
<p class="aside">${view.guide().title()}. ${view.guide().edition().in(lang)}.</p>
@for(var reading : view.readings())
<p><b>${Text.of("clause.reading").in(lang)}:</b> ${reading.in(lang)}</p>
@endfor
@for(var erratum : view.errata())
<p><b>${Text.of("clause.erratum").in(lang)}:</b> ${erratum.in(lang)}</p>
@endfor
@for(var tabled : view.tables())
!{var rows = view.book().rows(tabled.owner(), tabled.table());}
<h3>${tabled.title().in(lang)} <span class="aside">${view.book().folder().pathOf(tabled.table().place())}</span></h3>
<table class="list${tabled.owner().table(tabled.table().id()).number().isEmpty() ? "" : " numbered"}" data-table="${editable ? tabled.owner().id() + "/" + tabled.table().id() : null}">
  <thead><tr>
    <td></td>
    @for(String heading : fi.pykala.rulebook.Headings.of(view.book(), tabled.table(), lang))
    <th class="heading">${heading}</th>
    @endfor
  </tr></thead>
  @for(int i = 0; i < tabled.table().lines().size(); i++)
  <tr data-rules="${rows.isEmpty() ? null : rows.get(i).name()}">
    <td class="mark"></td>
    @for(int j = 0; j < tabled.table().columns().size(); j++)
    !{String cell = tabled.table().lines().get(i).cells().get(j);}
    <td>${tabled.table().columns().get(j).isNumeric() ? fi.pykala.base.text.Numbers.local(cell, lang) : cell}</td>
    @endfor
  </tr>
  @endfor
</table>
@endfor
@if(!view.listings().isEmpty())
<h3>${Text.of("clause.rules").in(lang)}</h3>
@endif
@for(var listing : view.listings())
<div class="rule" data-rules="${String.join("\n", listing.names())}">
  <div class="aside">${view.book().folder().pathOf(listing.place())}:${listing.place().line()} <span class="mark"></span></div>
  <div>${listing.rule().name()}</div>
  @for(var formula : fi.pykala.authoring.manual.Formula.of(listing.rule()))
  <div class="math"><math displaystyle="true">$unsafe{formula.in(new fi.pykala.render.report.MathMl(), lang)}</math></div>
  @endfor
  <details><summary class="aside">${Text.of("clause.source").in(lang)}</summary><pre>${listing.text()}</pre></details>
</div>
@endfor
