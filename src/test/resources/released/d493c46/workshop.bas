NAME          WORKSHOP
 XU chairs    wood
 XU tables    labour
ENDATA
