declare module '@porthole/react/styles.css?inline' {
  const text: string;
  export default text;
}
