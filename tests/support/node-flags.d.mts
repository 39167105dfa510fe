export function chooseNodeFlags(): void;
export function nodeFlags(): string[];
