package dev.taut.model.text;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Registered for the extension {@code taut}. */
public final class TautResourceFactory implements Resource.Factory {
  @Override
  @NonNullByDefault({})
  public Resource createResource(URI uri) {
    return new TautResource(uri);
  }
}
