NAME
 UL oats      _dummy_
 UL milk      _dummy_
 XL lentils   energy
 XL spinach   calcium
ENDATA
