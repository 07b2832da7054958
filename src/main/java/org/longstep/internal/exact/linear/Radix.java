package org.longstep.internal.exact.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Integers as digits to the base of a prime p, lowest first. Digits are balanced, less than p/2 in size, so a negative
 * integer has finitely many too.
 */
final class Radix {
    private final PrimeField field;
    private final ExactWork work;
    /** Entry k is p to the power 2^k. */
    private final List<BigInteger> squares = new ArrayList<>();

    Radix(PrimeField field, ExactWork work) {
        this.field = field;
        this.work = work;
        squares.add(BigInteger.valueOf(field.prime));
    }

    /** Returns a count of digits that is enough for a number of so many bits. */
    int digitsFor(int bits) {
        return (bits + 1) / (squares.get(0).bitLength() - 1) + 1;
    }

    /** Returns the digits of a number, the last of them nonzero. */
    long[] digits(BigInteger number) {
        long[] digits = new long[digitsFor(number.bitLength())];
        split(number, digits, 0);
        int count = 0;
        long carry = 0;
        for (int k = 0; k < digits.length; k++) {
            long sum = digits[k] + carry;
            digits[k] = field.balanced(field.residue(sum));
            carry = field.divideExactly(sum - digits[k]);
            count = digits[k] == 0 ? count : k + 1;
        }
        return Arrays.copyOf(digits, count);
    }

    /** Writes digits that have the number's sign and are less than p in size. */
    private void split(BigInteger number, long[] digits, int from) {
        if (number.bitLength() < Long.SIZE) {
            long rest = number.longValue();
            for (int k = from; rest != 0; k++) {
                digits[k] = rest % field.prime;
                rest /= field.prime;
            }
            return;
        }
        int level = 0;
        while (square(level).bitLength() < number.bitLength() / 3) {
            level++;
        }
        BigInteger[] division = work.divide(number, square(level));
        split(division[1], digits, from);
        split(division[0], digits, from + (1 << level));
    }

    /** Multiplies in digits, which for one short factor is far cheaper than taking the product apart. */
    long[] product(long[] first, long[] second) {
        long[] product = new long[first.length == 0 ? 0 : first.length + second.length];
        for (int i = 0; i < first.length; i++) {
            work.spend(8L * second.length);
            long factor = field.toMontgomery(first[i]);
            long carry = 0;
            for (int j = 0; j < second.length; j++) {
                long sum = product[i + j] + carry;
                long digit = field.balanced(field.residue(sum + field.multiply(factor, second[j])));
                carry = field.divideExactly(sum + first[i] * second[j] - digit);
                product[i + j] = digit;
            }
            product[i + second.length] = carry;
        }
        return product;
    }

    /** Returns the number with these digits, which may be of any size. */
    BigInteger number(long[] digits) {
        int end = digits.length;
        while (end > 0 && digits[end - 1] == 0) {
            end--;
        }
        return end == 0 ? BigInteger.ZERO : number(digits, 0, end);
    }

    private BigInteger number(long[] digits, int from, int end) {
        if (end - from == 1) {
            return BigInteger.valueOf(digits[from]);
        }
        int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(end - from - 1);
        int middle = from + (1 << level);
        return work.multiply(number(digits, middle, end), square(level)).add(number(digits, from, middle));
    }

    /** Returns a power of p. */
    BigInteger power(int exponent) {
        BigInteger power = BigInteger.ONE;
        for (int level = 0; exponent >> level != 0; level++) {
            if ((exponent >> level & 1) != 0) {
                power = work.multiply(power, square(level));
            }
        }
        return power;
    }

    private BigInteger square(int level) {
        while (squares.size() <= level) {
            BigInteger last = squares.get(squares.size() - 1);
            squares.add(work.multiply(last, last));
        }
        return squares.get(level);
    }
}
