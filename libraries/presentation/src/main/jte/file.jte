@import io.regimewatch.presentation.*
@param Document document
@param HtmlForm.View view
@param String policy
@param Asset styles
@param java.util.List<Asset> scripts
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,">
<title>${document.title()}</title>
$unsafe{"<style>" + styles.text() + "</style>"}
</head>
<body class="report">
<header class="masthead"><span class="brand">Regimewatch</span></header>
<main>
@template.document(document = document, view = view, contents = document.sections().size() > 4)
</main>
@for(Asset script : scripts)
$unsafe{"<script>" + script.text() + "</script>"}
@endfor
</body>
</html>
