import { Component } from '@angular/core';

@Component({ template: '<h1>Shop</h1><a href="/about">About us</a>' })
export default class HomePage {}
