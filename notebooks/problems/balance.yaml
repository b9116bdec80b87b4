method: balance
productions: [300, 500, 200]
attractions: [750, 250, 250]
homeBased: false
