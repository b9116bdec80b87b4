version: 1
title: Indiana's three factors
statement: |
  Find the freeway's share as (F₁ + F₂) × F₃ ÷ 100 percent. F₁ = −2.8a² + 30.24a − 11.65, F₂ = 33.3a ÷ (a + b) −
  3.3, and F₃ = 100 − 200 ((a + b − c) ÷ a)².
problem:
  method: diversion
  curve: indiana
  freewayDistance: 3.0..4.0 by 0.2
  accessDistance: 1.2..1.8 by 0.2
  streetDistance: 3.6..4.1
parts:
  a:
    ask: The factor F₁.
    step: diversion
    quantity: freewayFactor
    marks: 1
    hints:
      - It depends on the freeway's length alone.
  b:
    ask: The factor F₃.
    step: diversion
    quantity: detourFactor
    marks: 2
    hints:
      - a + b − c is how much longer the way by the freeway is.
  c:
    ask: The share, as a fraction.
    step: diversion
    quantity: share
    marks: 2
    hints:
      - You need F₂ as well. Divide the percentage by 100.
