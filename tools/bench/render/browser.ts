// The builder wants a browser entry, and this benchmark runs none.
export {};
