@import io.regimewatch.console.Page
@import io.regimewatch.console.documents.WhatIf
@import io.regimewatch.presentation.Numbers
@import io.regimewatch.schemas.Json
@param Page page
@param String search = null
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${page.title()} · Regimewatch</title>
@for(String asset : page.assets())
  @if(asset.endsWith(".css"))
<link rel="stylesheet" href="${asset}">
  @else
<script defer src="${asset}"></script>
  @endif
@endfor
</head>
<body data-watched="${page.watched()}" data-revision="${page.revision()}">
<header class="masthead">
  <a class="brand" href="/">Regimewatch</a>
  <nav aria-label="Pages">
    @for(Page.Link tab : page.tabs())
    <a href="${tab.address()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>
    @endfor
    <a href="/manual/README.md">Manual</a>
  </nav>
  <span class="connection" role="status" data-drawn></span>
</header>
<main>
@if(!page.funds().isEmpty())
<nav class="choices" aria-label="Choices">
  @for(Page.Link fund : page.funds())
  <a href="${fund.address()}" aria-current="${fund.current() ? "page" : null}">${fund.label()}</a>
  @endfor
</nav>
@endif
@if(page.form() != null)
!{WhatIf choice = page.form().choice(); String objective = Json.name(choice.objective());}
<header class="title">
  <h1>What if</h1>
  <p>Today's market under your own stress and settings. Nothing is published.</p>
</header>
<form class="what-if" data-drawn>
  <label>Fund
    <select name="fund">
      @for(String fund : page.form().funds())
      <option value="${fund}" selected="${fund.equals(page.form().fund())}">${fund}</option>
      @endfor
    </select>
  </label>
  <label>Stress level k
    <input name="k" type="number" min="1" max="${WhatIf.HIGHEST_LEVEL}" step="any" value="${Numbers.brief(choice.k(), 2)}" required>
    <input type="range" data-for="k" min="1" max="50" step="0.5" value="${choice.k()}" aria-label="Stress level k">
    <small>How many times likelier a turn for the worse is.</small>
  </label>
  <label>Horizon
    <input name="days" type="number" min="1" max="${WhatIf.LONGEST_HORIZON}" value="${choice.days()}" required>
    <input type="range" data-for="days" min="20" max="${WhatIf.LONGEST_HORIZON}" step="20" value="${choice.days()}" aria-label="Horizon">
    <small>Trading days; a year of five-day weeks has about 252.</small>
  </label>
  <label>Lag
    <input name="lagDays" type="number" min="0" max="5" value="${choice.lagDays()}" required>
    <input type="range" data-for="lagDays" min="0" max="5" value="${choice.lagDays()}" aria-label="Lag">
    <small>Days from an alarm to the switch.</small>
  </label>
  <label>Cost
    <input name="switchCostBasisPoints" type="number" min="0" max="1000" step="any" value="${Numbers.brief(choice.switchCostBasisPoints(), 2).replace(",", "")}" required>
    <input type="range" data-for="switchCostBasisPoints" min="0" max="200" step="5" value="${choice.switchCostBasisPoints()}" aria-label="Cost">
    <small>Basis points for each switch.</small>
  </label>
  <label>Objective
    <select name="objective">
      <option value="mean-cvar" selected="${objective.equals("mean-cvar")}">Mean and CVaR</option>
      <option value="sharpe" selected="${objective.equals("sharpe")}">Sharpe ratio</option>
      <option value="mean" selected="${objective.equals("mean")}">Mean alone</option>
      <option value="cvar" selected="${objective.equals("cvar")}">CVaR alone</option>
    </select>
    <small>CVaR is the mean loss in the worst 5%.</small>
  </label>
  !{String trigger = Json.name(java.util.Objects.requireNonNull(choice.trigger()));}
  <label>Trigger
    <select name="trigger">
      <option value="confirmed" selected="${trigger.equals("confirmed")}">Confirmed crisis</option>
      <option value="regime" selected="${trigger.equals("regime")}">Turbulence</option>
    </select>
    <small>What sets off a switch.</small>
  </label>
  <label>Depth
    <input name="depth" type="number" min="0.01" max="1" step="any" value="${choice.depth()}" required>
    <input type="range" data-for="depth" min="0.1" max="1" step="0.1" value="${choice.depth()}" aria-label="Depth">
    <small>The share of the holding that moves.</small>
  </label>
  <noscript><button>Run</button></noscript>
</form>
@endif
@if(search != null)
<form class="search" role="search" action="/" data-drawn>
  <input name="q" type="search" value="${search}" maxlength="200" aria-label="Search the markets" placeholder="A market, a fund, an index, or a state such as confirmed">
  <noscript><button>Search</button></noscript>
</form>
@endif
$unsafe{page.body()}
</main>
</body>
</html>
