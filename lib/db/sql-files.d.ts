declare module "*.sql" {
  const statement: { name: string; text: string };
  export default statement;
}
