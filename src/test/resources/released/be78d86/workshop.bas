NAME          WORKSHOP
 XL chairs    wood
 XL tables    labour
ENDATA
