// Serves the built Storybook.
import express from 'express';

express()
  .use(express.static('out/storybook'))
  .listen(Number(process.env['PORT']), process.env['HOST']);
