document.title = 'Coding Client Hub';
