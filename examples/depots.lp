\ Which depots to open, and how much each sends to the town and the port. An open depot costs its rent.
Minimize
 cost: 150 open_north + 120 open_south + 2 north_town + 5 north_port + 6 south_town + 3 south_port
Subject To
 town: north_town + south_town >= 40
 port: north_port + south_port >= 50
 north: north_town + north_port - 100 open_north <= 0
 south: south_town + south_port - 100 open_south <= 0
Binaries
 open_north open_south
End
