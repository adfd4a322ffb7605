@import io.regimewatch.presentation.*
@param Provenance provenance
<section class="provenance">
  <h2>How to make this again</h2>
  <dl class="sources">
    <div><dt>Version</dt> <dd>Regimewatch ${provenance.version()}</dd></div>
    @if(!provenance.command().isEmpty())
    <div><dt>Command</dt> <dd><code>${provenance.command()}</code></dd></div>
    @endif
    @for(Provenance.Input input : provenance.inputs())
    <div>
      <dt>Input</dt>
      <dd>${input.name()}@if(input.bytes() != null), ${Numbers.count(input.bytes(), "byte")}, SHA-256 <code>${input.sha256()}</code>@endif</dd>
    </div>
    @endfor
  </dl>
  <dl class="settings">
    @for(Provenance.Setting setting : provenance.settings())
    <div><dt>${setting.name()}</dt> <dd>${setting.value()}</dd></div>
    @endfor
  </dl>
</section>
