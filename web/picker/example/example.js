const form = document.forms[0];

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const [output] = form.getElementsByTagName('output');
  output.value = `The form would send born=${new FormData(form).get('born')}`;
});
