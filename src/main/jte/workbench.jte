@import fi.pykala.text.Text
@param fi.pykala.text.Lang lang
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
  <button id="new" type="button">${say.apply("ui.new")}</button>
  <button id="open" type="button">${say.apply("ui.open")}</button>
  <input id="case-file" type="file" accept=".yaml,.yml,.json" hidden>
  <button id="save" type="button">${say.apply("ui.save")}</button>
  <button id="undo" type="button" disabled>${say.apply("ui.undo")}</button>
  <span class="gap"></span>
  <button type="button" data-report="pdf">${say.apply("ui.pdf")}</button>
  <button type="button" data-report="html">${say.apply("ui.html")}</button>
  <button type="button" data-report="xlsx">${say.apply("ui.xlsx")}</button>
  <button id="guides" type="button">${say.apply("report.guides")}</button>
  <a id="language" href="${lang.code().equals("en") ? "/?lang=fi" : "/?lang=en"}">${say.apply("ui.otherLanguage")}</a>
</header>
<div id="banner" role="alert" hidden></div>
<div id="notice" role="status" hidden></div>
<main>
  <nav aria-label="${say.apply("report.project")}">
    <label>${say.apply("report.project")} <input id="project" data-header="project"></label>
    <label>${say.apply("report.author")} <input data-header="author"></label>
    <label>${say.apply("ui.kind")} <select id="kinds"></select></label>
    <button id="add" type="button">${say.apply("ui.add")}</button>
    <ul id="details"></ul>
  </nav>
  <form id="form" autocomplete="off" aria-label="${say.apply("report.inputs")}">
    <div class="actions">
      <button id="size" type="button">${say.apply("ui.size")}</button>
      <button id="copy" type="button">${say.apply("ui.copy")}</button>
      <button id="remove" type="button">${say.apply("ui.remove")}</button>
    </div>
    <div id="fields"></div>
    <fieldset id="load-cases">
      <legend>${say.apply("sheet.loads")}</legend>
      <div id="loads"></div>
      <div class="actions">
        <button id="add-load" type="button">${say.apply("ui.addLoad")}</button>
        <button id="upload" type="button">${say.apply("ui.upload")}</button>
        <input id="load-file" type="file" accept=".csv,.tsv,.txt,.xlsx" hidden>
      </div>
      <label>${say.apply("ui.paste")}
        <textarea id="paste" rows="2"></textarea></label>
      <button id="add-pasted" type="button">${say.apply("ui.addPasted")}</button>
    </fieldset>
  </form>
  <section id="result" class="report" tabindex="0" aria-label="${say.apply("report.calculation")}"></section>
</main>
<div id="spoken" class="skip" aria-live="polite"></div>
<dialog id="dialog" aria-label="Pykälä">
  <form method="dialog"><button>${say.apply("ui.close")}</button></form>
  <div id="dialog-content" class="report"></div>
</dialog>
</body>
</html>
