package dev.permsat.counters.internal.ddnnf.search;

import dev.permsat.core.internal.IntList;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a number for each solved component, comparing keys in full.
 *
 * <p>Entries lie in pages of longs in the order of their making: a header, the key, the number. That order lets
 * {@link #rollBack()} take back the newest ones, and lets eviction keep what is new or was lately asked for.
 */
final class ComponentCache {
    private static final int MAX_PAGE_BITS = 15;
    private static final long ASKED_FOR = 1L << 31;

    /** Slots take 8 bytes at a load of 3/8 or more, and 4 more while they double; the list of addresses takes 6. */
    private static final int BYTES_PER_ENTRY = 38;

    private final int pageBits;
    private final List<long[]> pages = new ArrayList<>();
    private final IntList addresses = new IntList();
    private final IntList marks = new IntList();

    /** Open addressing; a slot is 0, or an entry's hash above its address plus 1. */
    private long[] slots = new long[16];

    private long capacity;
    private int free;
    private int evictions;

    ComponentCache(long capacity) {
        this.pageBits = Math.max(4, Math.min(MAX_PAGE_BITS, 63 - Long.numberOfLeadingZeros(capacity / 256 + 1)));
        resize(capacity);
    }

    int evictions() {
        return evictions;
    }

    /** Changes how many bytes the cache may take. */
    void resize(long bytes) {
        capacity = Math.min(bytes, 15L << 30);
        while (isFull() && !addresses.isEmpty()) {
            evict();
        }
    }

    @Nullable
    BigInteger get(Key key) {
        int mask = slots.length - 1;
        for (int slot = key.hash & mask; slots[slot] != 0; slot = (slot + 1) & mask) {
            if ((int) (slots[slot] >>> 32) == key.hash) {
                int address = (int) slots[slot] - 1;
                long[] page = page(address);
                int at = offset(address);
                int number = at + 1 + keyWords(page[at]);
                if (Arrays.equals(page, at + 1, number, key.words, 0, key.length)) {
                    page[at] |= ASKED_FOR;
                    return unpack(page, number, numberWords(page[at]));
                }
            }
        }
        return null;
    }

    /** Adds an entry, unless it is larger than a page. */
    void put(Key key, BigInteger number) {
        int numberWords = number.bitLength() / 64 + 1;
        if (1 + key.length + numberWords > 1 << pageBits) {
            return;
        }
        if (isFull()) {
            evict();
        }
        int address = allocate(1 + key.length + numberWords);
        long[] page = page(address);
        int at = offset(address);
        page[at] = (long) key.hash << 32 | (long) key.length << 15 | numberWords;
        System.arraycopy(key.words, 0, page, at + 1, key.length);
        pack(number, page, at + 1 + key.length, numberWords);
        addresses.add(address);
        if (4L * addresses.size() > 3L * slots.length) {
            reindex();
        } else {
            index(address);
        }
    }

    /** Opens a scope, which either {@link #commit()} or {@link #rollBack()} closes. */
    void mark() {
        marks.add(addresses.size());
    }

    void commit() {
        marks.pop();
    }

    /** Removes the entries of the innermost scope. Newest first, so no other entry's probe passes an emptied slot. */
    void rollBack() {
        for (int keep = marks.pop(); addresses.size() > keep; ) {
            free = addresses.pop();
            int slot = hash(free) & (slots.length - 1);
            while ((int) slots[slot] != free + 1) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = 0;
        }
    }

    private boolean isFull() {
        return 8L * free + (long) BYTES_PER_ENTRY * addresses.size() > capacity;
    }

    /** Slides down the newest third of the entries, and at most as many again of the older ones that were asked for. */
    private void evict() {
        evictions++;
        int count = addresses.size();
        int secondChances = count / 3;
        int kept = 0;
        int mark = 0;
        free = 0;
        for (int entry = 0; entry <= count; entry++) {
            while (mark < marks.size() && marks.get(mark) == entry) {
                marks.set(mark++, kept);
            }
            if (entry == count) {
                break;
            }
            int from = addresses.get(entry);
            long header = page(from)[offset(from)];
            if (entry >= count - count / 3 || ((header & ASKED_FOR) != 0 && secondChances-- > 0)) {
                int words = 1 + keyWords(header) + numberWords(header);
                int to = allocate(words);
                System.arraycopy(page(from), offset(from), page(to), offset(to), words);
                page(to)[offset(to)] = header & ~ASKED_FOR;
                addresses.set(kept++, to);
            }
        }
        addresses.truncate(kept);
        pages.subList(Math.min(pages.size(), (free >> pageBits) + 1), pages.size())
                .clear();
        reindex();
    }

    private int allocate(int words) {
        if (offset(free) + words > 1 << pageBits) {
            free += (1 << pageBits) - offset(free);
        }
        if (free >> pageBits == pages.size()) {
            pages.add(new long[1 << pageBits]);
        }
        free += words;
        return free - words;
    }

    private void reindex() {
        if (4L * addresses.size() > 3L * slots.length) {
            slots = new long[2 * slots.length];
        } else {
            Arrays.fill(slots, 0);
        }
        for (int entry = 0; entry < addresses.size(); entry++) {
            index(addresses.get(entry));
        }
    }

    private void index(int address) {
        int hash = hash(address);
        int slot = hash & (slots.length - 1);
        while (slots[slot] != 0) {
            slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = (long) hash << 32 | (address + 1);
    }

    private long[] page(int address) {
        return pages.get(address >> pageBits);
    }

    private int offset(int address) {
        return address & ((1 << pageBits) - 1);
    }

    private int hash(int address) {
        return (int) (page(address)[offset(address)] >>> 32);
    }

    private static int keyWords(long header) {
        return (int) (header >> 15) & 0xFFFF;
    }

    private static int numberWords(long header) {
        return (int) header & 0x7FFF;
    }

    private static void pack(BigInteger number, long[] page, int at, int words) {
        if (words == 1) {
            page[at] = number.longValue();
            return;
        }
        byte[] bytes = number.toByteArray();
        byte[] padded = new byte[8 * words];
        Arrays.fill(padded, (byte) (bytes[0] >> 7));
        System.arraycopy(bytes, 0, padded, padded.length - bytes.length, bytes.length);
        ByteBuffer.wrap(padded).asLongBuffer().get(page, at, words);
    }

    private static BigInteger unpack(long[] page, int at, int words) {
        if (words == 1) {
            return BigInteger.valueOf(page[at]);
        }
        byte[] bytes = new byte[8 * words];
        ByteBuffer.wrap(bytes).asLongBuffer().put(page, at, words);
        return new BigInteger(bytes);
    }
}
