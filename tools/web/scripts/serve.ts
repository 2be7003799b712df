import { serve } from "./server";

const port = Number(process.argv[2]);
try {
  console.log(`The playground is at ${(await serve(port)).address} until you press Ctrl-C.`);
} catch (error) {
  console.error(`tools/playground: cannot serve on port ${port}: ${(error as Error).message}. Name another: tools/playground 8001`);
  process.exitCode = 2;
}
