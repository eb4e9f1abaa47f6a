@import fi.pykala.base.text.Text
@param fi.pykala.base.text.Lang lang
@param boolean editable
!{java.util.function.Function<String, String> say = key -> Text.of(key).in(lang);}
<!DOCTYPE html>
<html lang="${lang.code()}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Pykälä</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/workbench.css">
<script type="module" src="/js/app.js"></script>
</head>
<body class="workbench">
<a class="skip" href="#result">${say.apply("ui.skip")}</a>
<header>
  <h1>§ Pykälä</h1>
  @for(String id : java.util.List.of("new", "open", "save", "undo", "redo", "project", "actions"))
  <button id="${id}" type="button">${say.apply("ui." + id)}</button>
  @endfor
  <input id="case-file" type="file" accept=".yaml,.yml,.json,.pdf,.csv,.tsv,.xlsx" hidden>
  <input id="earlier-file" type="file" accept=".yaml,.yml,.json,.pdf,.xlsx" hidden>
  <span class="gap"></span>
  @for(String format : java.util.List.of("pdf", "html", "xlsx"))
  <button type="button" data-report="${format}">${say.apply("ui." + format)}</button>
  @endfor
  @if(editable)
  <button id="rule-tables" type="button">${say.apply("ui.rule-tables")}</button>
  @endif
  <button id="help" type="button">${say.apply("ui.help")}</button>
  <a id="language" href="${lang.code().equals("en") ? "/?lang=fi" : "/?lang=en"}">${say.apply("ui.otherLanguage")}</a>
</header>
<div id="banner" role="alert" hidden></div>
<div id="notice" role="status" hidden></div>
<main>
  <nav aria-label="${say.apply("report.project")}">
    <b id="project-name"></b>
    <label>${say.apply("ui.kind")} <select id="kinds"></select></label>
    <button id="add" type="button">${say.apply("ui.add")}</button>
    <div class="job">
      @for(String id : java.util.List.of("types", "schedule", "since", "design-tables"))
      <button id="${id}" type="button">${say.apply("ui." + id)}</button>
      @endfor
    </div>
    <ul id="details"></ul>
  </nav>
  <form id="form" autocomplete="off" aria-label="${say.apply("report.inputs")}">
    <div class="actions">
      @for(String id : java.util.List.of("size", "section", "copy", "remove"))
      <button id="${id}" type="button">${say.apply("ui." + id)}</button>
      @endfor
    </div>
    <div id="fields"></div>
  </form>
  <section id="result" class="report" tabindex="0" aria-label="${say.apply("report.calculation")}"></section>
</main>
<section id="load-cases" aria-label="${say.apply("sheet.loads")}">
  <div class="actions">
    <b>${say.apply("sheet.loads")}</b>
    <select id="load-sort" aria-label="${say.apply("ui.loadSort")}">
      <option value="loads">${say.apply("ui.design")}</option>
      <option value="characteristic">${say.apply("ui.characteristic")}</option>
    </select>
    <b id="other-loads"></b>
    <span id="load-hint" class="aside"></span>
    <span class="gap"></span>
    <button id="remove-rows" type="button">${say.apply("ui.removeRows")}</button>
    <button id="upload" type="button">${say.apply("ui.upload")}</button>
    <input id="load-file" type="file" accept=".csv,.tsv,.txt,.xlsx" hidden>
  </div>
  <div id="loads"></div>
</section>
<div id="spoken" class="skip" aria-live="polite"></div>
<dialog id="dialog" aria-label="Pykälä">
  <form method="dialog"><button>${say.apply("ui.close")}</button></form>
  <div id="dialog-content" class="report"></div>
</dialog>
<template id="title-block">
  <h2>${say.apply("ui.titleBlock")}</h2>
  <div class="title-block">
    @for(String key : fi.pykala.input.TitleBlock.KEYS)
    @if(key.equals("introduction") || key.equals("basis"))
    <label>${say.apply("report." + key)} <textarea data-header="${key}" rows="2"></textarea></label>
    @elseif(!key.equals("logo"))
    <label>${say.apply("report." + key)} <input data-header="${key}"></label>
    @endif
    @endfor
    <label>${say.apply("ui.logo")} <input id="logo-file" type="file" accept="image/png,image/jpeg"></label>
    <span id="logo"></span>
  </div>
</template>
<template id="help-page">
  <h2>${say.apply("ui.help")}</h2>
  @for(int part = 1; part <= 5; part++)
  <h3>${say.apply("ui.help." + part)}</h3>
  <p>${say.apply("ui.help." + part + "text")}</p>
  @endfor
  <p><button id="guides" type="button">${say.apply("ui.clauses")}</button></p>
</template>
</body>
</html>
