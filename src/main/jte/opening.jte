@import fi.pykala.render.report.Report
@param Report report
@param String style
<!DOCTYPE html>
$unsafe{"<html lang=\"" + report.lang().code() + "\">"}
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${report.say("report.title")} ${report.job()}</title>
$unsafe{"<style>" + style + "</style>"}
</head>
$unsafe{"<body class=\"report\">"}
