@import io.regimewatch.presentation.*
@param Cell.Text text
@if(text.tone() != Tone.AUTO)<i class="swatch" data-tone="${text.tone()}"></i>@endif<%--
--%>@if(text.link().isEmpty())${text.value()}@else<a href="${text.link()}">${text.value()}</a>@endif