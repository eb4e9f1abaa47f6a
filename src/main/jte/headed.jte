@param java.util.List<java.util.List<String>> rows
<table class="list">
  <tr>@for(String heading : rows.get(0))<th>${heading}</th>@endfor</tr>
  @for(var row : rows.subList(1, rows.size()))
  <tr>@for(String cell : row)<td>${cell}</td>@endfor</tr>
  @endfor
</table>
