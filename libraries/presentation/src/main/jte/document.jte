@import io.regimewatch.presentation.*
@param Document document
@param HtmlForm.View view
@param boolean contents = false
@if(!document.title().isEmpty())
<header class="title">
  <h1>${document.title()}</h1>
  @if(!document.subtitle().isEmpty())
  <p>${document.subtitle()}</p>
  @endif
</header>
@endif
@if(contents)
<nav class="contents" aria-label="Contents">
  @for(int i = 0; i < document.sections().size(); i++)
    @if(!document.sections().get(i).title().isEmpty())
  <a href="#section-${i}">${document.sections().get(i).title()}</a>
    @endif
  @endfor
</nav>
@endif
@for(int i = 0; i < document.sections().size(); i++)
  !{Section section = document.sections().get(i);}
<section id="section-${i}">
  @if(!section.title().isEmpty())
  <h2>${section.title()}</h2>
  @endif
  @for(Block block : section.blocks())
    @template.block(block = block, view = view)
  @endfor
</section>
@endfor
@if(document.provenance() != null)
  @template.provenance(provenance = document.provenance())
@endif
