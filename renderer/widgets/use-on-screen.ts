import { onBeforeUnmount, onMounted, ref, type Ref } from 'vue';

/** Whether an element can be seen, so that a long list draws only the pictures that show. */
export function useOnScreen(element: Readonly<Ref<Element | null>>): Readonly<Ref<boolean>> {
  const onScreen = ref(false);
  const observer = new IntersectionObserver(
    (changes) => (onScreen.value = changes[changes.length - 1].isIntersecting),
  );
  onMounted(() => element.value && observer.observe(element.value));
  onBeforeUnmount(() => observer.disconnect());
  return onScreen;
}
