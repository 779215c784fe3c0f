"""The pieces of LLVM code that the kernels' vector operations share."""

from typing import Any

from llvmlite import ir


def vector_at(context: Any, builder: Any, kind: Any, array: Any, place: Any, vector: Any) -> Any:
    """The address of the array's entries from the flat `place` on, as that of one vector."""
    first = builder.gep(context.make_array(kind)(context, builder, array).data, [place])
    return builder.bitcast(first, vector.as_pointer())


def in_all_lanes(builder: Any, number: Any, vector: Any) -> Any:
    """The vector that has this 64-bit number, cut to size, in every lane."""
    index = ir.IntType(32)
    one = builder.insert_element(vector(None), builder.trunc(number, vector.element), index(0))
    return builder.shuffle_vector(one, one, ir.VectorType(index, vector.count)(None))
