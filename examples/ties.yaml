students:
  Ana: [North, Park]
  Ben: [[North, Park]]
  Dev: [North]
schools:
  North: {capacity: 1, priority: [[Ana, Ben, Dev]]}
  Park: {capacity: 1, priority: [Ben]}
