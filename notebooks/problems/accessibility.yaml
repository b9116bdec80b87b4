method: accessibility
attractions: [500, 300, 200]
transitFriction: [[30, 20, 5], [20, 20, 5], [5, 5, 10]]
autoFriction: [[40, 30, 20], [30, 50, 30], [20, 30, 50]]
curve: {0: 0, 0.5: 0.2, 1: 0.5}
