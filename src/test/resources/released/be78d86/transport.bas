NAME
 XL north_coast  south
 XL north_hills  coast
 XL south_hills  hills
 XL south_city  city
ENDATA
