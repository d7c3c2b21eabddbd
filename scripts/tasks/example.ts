import '../../docs/examples/site/main.ts';
