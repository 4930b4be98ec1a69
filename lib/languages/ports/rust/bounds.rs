//! Bounds checks. The kernels write `items[hot(i)]` where they index in a hot loop. That is plain
//! `items[i]` unless the program is built with `--cfg unchecked`, when it is `get_unchecked(i)`.
#[cfg(unchecked)]
pub use unchecked::hot;

#[cfg(not(unchecked))]
pub fn hot<I>(index: I) -> I {
    index
}

#[cfg(unchecked)]
mod unchecked {
    use std::ops::{Index, IndexMut};
    use std::slice::SliceIndex;

    /// A position or a range that is trusted to lie within its slice.
    pub struct Trusted<I>(I);

    pub fn hot<I>(index: I) -> Trusted<I> {
        Trusted(index)
    }

    // SAFETY: only that the checked build uses the same indices, and would panic at a wrong one.
    // A library could not offer this as safe code.
    macro_rules! index_without_checks {
        ($items:ty) => {
            impl<T, I: SliceIndex<[T]>> Index<Trusted<I>> for $items {
                type Output = I::Output;

                fn index(&self, index: Trusted<I>) -> &I::Output {
                    unsafe { self.get_unchecked(index.0) }
                }
            }

            impl<T, I: SliceIndex<[T]>> IndexMut<Trusted<I>> for $items {
                fn index_mut(&mut self, index: Trusted<I>) -> &mut I::Output {
                    unsafe { self.get_unchecked_mut(index.0) }
                }
            }
        };
    }

    index_without_checks!([T]);
    index_without_checks!(Vec<T>);
}
